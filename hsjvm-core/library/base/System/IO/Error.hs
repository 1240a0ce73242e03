-- | Making, inspecting and catching the errors of I/O.
module System.IO.Error
  ( IOError, userError, mkIOError, annotateIOError
  , isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError
  , isIllegalOperation, isPermissionError, isUserError, isResourceVanishedError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetErrorString, ioeSetLocation, ioeSetHandle, ioeSetFileName
  , IOErrorType, alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType
  , fullErrorType, eofErrorType, illegalOperationErrorType, permissionErrorType, userErrorType
  , resourceVanishedErrorType
  , isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType
  , isEOFErrorType, isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType
  , isResourceVanishedErrorType
  , ioError, catchIOError, tryIOError, modifyIOError
  ) where

import Hsjvm.Alternative ((<|>))
import Hsjvm.Exception (catch)
import Hsjvm.IO

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle path = IOError handle kind location "" Nothing path

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle path = e
  { ioe_location = location
  , ioe_handle = handle <|> ioe_handle e
  , ioe_filename = path <|> ioe_filename e
  }

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = catch (Right <$> action) (pure . Left)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = catch action (ioError . change)

-- * Attributes

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioe_type

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation = ioe_location
ioeGetErrorString e = if isUserError e then ioe_description e else show (ioe_type e)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioe_handle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioe_filename

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {ioe_type = kind}

ioeSetErrorString, ioeSetLocation, ioeSetFileName :: IOError -> String -> IOError
ioeSetErrorString e description = e {ioe_description = description}
ioeSetLocation e location = e {ioe_location = location}
ioeSetFileName e path = e {ioe_filename = Just path}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {ioe_handle = Just handle}

-- * Kinds of error

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists

isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== AlreadyExists)

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . ioe_type

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = NoSuchThing

isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType = (== NoSuchThing)

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError = isDoesNotExistErrorType . ioe_type

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = ResourceBusy

isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType = (== ResourceBusy)

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError = isAlreadyInUseErrorType . ioe_type

fullErrorType :: IOErrorType
fullErrorType = ResourceExhausted

isFullErrorType :: IOErrorType -> Bool
isFullErrorType = (== ResourceExhausted)

isFullError :: IOError -> Bool
isFullError = isFullErrorType . ioe_type

eofErrorType :: IOErrorType
eofErrorType = EOF

isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType = (== EOF)

isEOFError :: IOError -> Bool
isEOFError = isEOFErrorType . ioe_type

illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation

isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType = (== IllegalOperation)

isIllegalOperation :: IOError -> Bool
isIllegalOperation = isIllegalOperationErrorType . ioe_type

permissionErrorType :: IOErrorType
permissionErrorType = PermissionDenied

isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType = (== PermissionDenied)

isPermissionError :: IOError -> Bool
isPermissionError = isPermissionErrorType . ioe_type

userErrorType :: IOErrorType
userErrorType = UserError

isUserErrorType :: IOErrorType -> Bool
isUserErrorType = (== UserError)

isUserError :: IOError -> Bool
isUserError = isUserErrorType . ioe_type

resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = ResourceVanished

isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType = (== ResourceVanished)

isResourceVanishedError :: IOError -> Bool
isResourceVanishedError = isResourceVanishedErrorType . ioe_type
