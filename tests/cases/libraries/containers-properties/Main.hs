-- Random edits to each container and to a list that models it. After every edit the two must agree,
-- and the container must be well formed.
-- ghc: -DORACLE
import qualified IntMapModel
import qualified IntSetModel
import qualified MapModel
import qualified SeqModel
import qualified SetModel

main = sequence_ [MapModel.run, SetModel.run, IntMapModel.run, IntSetModel.run, SeqModel.run]
