-- Two modules that do not see each other give one family different instances.
import Pack
import Unpack -- error: Content Int

main :: IO ()
main = putStrLn (unpack (pack True))
