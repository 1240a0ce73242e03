-- Encodings, line endings and directories.
import Control.Exception
import Control.Monad
import Data.Array.IO
import Data.List
import System.Directory
import System.IO
import System.IO.Error

bytesOf path = withBinaryFile path ReadMode hGetContents'

outcome action = tryIOError action >>= putStrLn . either (show . ioeGetErrorType) (const "ok")

main = do
  forM_ [utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be] $ \encoding -> do
    let prepare handle = hSetEncoding handle encoding >> hSetNewlineMode handle (NewlineMode CRLF CRLF)
    withFile "text" WriteMode (\handle -> prepare handle >> hPutStr handle "\233\n\x1F600\r")
    bytesOf "text" >>= print . map fromEnum
    withFile "text" ReadMode (\handle -> prepare handle >> hGetContents' handle) >>= print
  forM_ ["\xC0\x80", "\xED\xA0\x80", "\xE2\x82", "\x80", "\xF4\x90\x80\x80", "\xE2\x82\xAC"] $ \bytes -> do
    withBinaryFile "text" WriteMode (`hPutStr` bytes)
    outcome (withFile "text" ReadMode hGetLine)
  outcome (withFile "text" WriteMode (\handle -> hSetEncoding handle latin1 >> hPutStr handle "\256"))
  let long = concat (replicate 30000 "a\233\x4E00")
  writeFile "text" (long ++ "\nend") >> withFile "text" ReadMode hGetLine >>= print . (== long)
  buffer <- newArray (1, 4) 0
  withBinaryFile "text" ReadMode (\handle -> hGetArray handle buffer 3) >>= print >> getElems buffer >>= print

  createDirectoryIfMissing True "a/b/c" >> createDirectoryIfMissing False "a/b"
  copyFile "text" "a/copy" >> renameFile "a/copy" "a/b/moved" >> getFileSize "a/b/moved" >>= print
  sort <$> getDirectoryContents "a/b" >>= print
  withCurrentDirectory "a/b" (writeFile "here" "x" >> mapM doesFileExist ["here", "c", "text"]) >>= print
  findFiles ["a", "a/b", "."] "here" >>= print
  mapM_ outcome
    [ createDirectory "a", createDirectory "x/y", removeDirectory "a", removeDirectory "text"
    , removeFile "absent", void (listDirectory "absent"), void (listDirectory "text")
    , renameFile "a" "z", renameDirectory "text" "z", copyFile "absent" "z", setCurrentDirectory "absent"
    , removeDirectoryRecursive "a", removePathForcibly "a" ]
  doesPathExist "a" >>= print
