{-# LANGUAGE DataKinds #-}

-- | Unicode normalisation, borrowed from the JDK.
module Sheet.Unicode (composed) where

import Foreign.Java (JObject)

type Form = JObject "java.text.Normalizer.Form"

foreign import java "static java.text.Normalizer.normalize" normalize :: String -> Form -> String
foreign import java "static field java.text.Normalizer.Form.NFC" nfc :: Form

-- | Merges each accent into its letter, so that a label's length is its width.
composed :: String -> String
composed text = normalize text nfc
