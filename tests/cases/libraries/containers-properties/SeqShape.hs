{-# LANGUAGE CPP #-}
-- Data.Sequence does not show its shape, so this looks inside hsjvm's trees.
module SeqShape (wellFormed) where

#ifdef ORACLE
wellFormed _ = True
#else
import Hsjvm.Sequence.Buffered (Seq (..))
import qualified Hsjvm.Sequence.Chunk as Chunk
import Hsjvm.Sequence.Tree hiding (reverse)

-- See Note [The shape of a sequence].
wellFormed (Seq n front middle back) =
  n == Chunk.length front + size middle + Chunk.length back
    && all ((<= widest) . Chunk.length) [front, back]
    && case middle of
      Leaf chunk -> Chunk.length chunk <= widest
      Branch _ level _ _ -> width middle >= 2 && node level True True middle
  where
    node level isFirst isLast tree =
      width tree <= widest && width tree >= (if isFirst || isLast then 1 else narrowest) && case tree of
        Leaf _ -> level == 0
        Branch total height ends chunk ->
          let children = Chunk.foldr (:) [] chunk
              final = length children - 1
           in height == level
                && total == sum (map size children)
                && map (endOf ends) [0 .. final] == scanl1 (+) (map size children)
                && and [ node (level - 1) (isFirst && i == 0) (isLast && i == final) child
                       | (i, child) <- zip [0 ..] children ]
#endif
