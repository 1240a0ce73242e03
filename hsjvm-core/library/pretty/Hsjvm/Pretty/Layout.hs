-- | Sets of layouts, after Hughes's "The Design of a Pretty-printing Library".
--
-- Note [Layouts]
-- A 'Layout' lazily lists the ways to print a document, with common prefixes shared. In a 'Choice',
-- the first line of the first alternative is the longer. An 'Indent' counts from where the previous
-- line ended, so joining two layouts never has to visit the second.
module Hsjvm.Pretty.Layout
  ( Layout (..), TextDetails (..), AnnotDetails (..), widthOf
  , indent, beside, above, separated, filled, best
  ) where

data TextDetails = Chr !Char | Str String | PStr String
  deriving (Show, Eq)

data AnnotDetails a = AnnotStart | NoAnnot !TextDetails !Int | AnnotEnd a
  deriving (Show, Eq, Functor)

data Layout a
  = End
  | Impossible
  | Put !(AnnotDetails a) (Layout a)
  | Break (Layout a)
  | Indent !Int (Layout a)
  | Choice (Layout a) (Layout a)
  deriving (Functor)

widthOf :: AnnotDetails a -> Int
widthOf (NoAnnot _ width) = width
widthOf _ = 0

indent :: Int -> Layout a -> Layout a
indent !by layout = case layout of
  Indent more inner -> indent (by + more) inner
  End -> End
  Impossible -> Impossible
  _ -> if by == 0 then layout else Indent by layout

unindent :: Layout a -> Layout a
unindent (Indent _ inner) = unindent inner
unindent layout = layout

-- | Takes whether to put a space between.
beside :: Bool -> Layout a -> Layout a -> Layout a
beside spaced left right = go left
  where
    go End = right
    go Impossible = Impossible
    go (Put piece rest) = Put piece (case rest of End -> continueLine spaced right; _ -> go rest)
    go (Break rest) = Break (go rest)
    go (Indent by rest) = Indent by (go rest)
    go (Choice long short) = Choice (go long) (go short)

continueLine :: Bool -> Layout a -> Layout a
continueLine spaced layout = case unindent layout of
  End -> End
  rest -> if spaced then Put (NoAnnot (Chr ' ') 1) rest else rest

-- | Takes whether the lower layout may start on the upper one's last line, and its indentation.
above :: Bool -> Int -> Layout a -> Layout a -> Layout a
above overlap offset upper lower = go offset upper
  where
    go !by End = indent by lower
    go _ Impossible = Impossible
    go by (Put piece rest) = Put piece $ case rest of
      End -> nextLine overlap (by - widthOf piece) lower
      _ -> go (by - widthOf piece) rest
    go by (Break rest) = Break (go by rest)
    go by (Indent more rest) = Indent more (go (by - more) rest)
    go by (Choice long short) = Choice (go by long) (go by short)

nextLine :: Bool -> Int -> Layout a -> Layout a
nextLine overlap !by layout = case layout of
  End -> End
  Indent more rest -> nextLine overlap (by + more) rest
  _ | overlap && by > 0 -> Put (NoAnnot (Str (replicate by ' ')) by) layout
    | otherwise -> Break (indent by layout)

onOneLine :: Layout a -> Layout a
onOneLine layout = case layout of
  Put piece rest -> Put piece (onOneLine rest)
  Indent by rest -> Indent by (onOneLine rest)
  Choice long _ -> onOneLine long
  Break _ -> Impossible
  _ -> layout

-- | Follows a first layout with others. They go below it, unless it fits on one line: then the
-- function may offer a way to go on with that line, given the distance back to the margin.
leading :: Layout a -> (Int -> Layout a) -> Int -> Layout a -> Layout a
leading below sameLine = go
  where
    go !by End = indent by below
    go _ Impossible = Impossible
    go by (Put piece rest) = Put piece (afterText (by - widthOf piece) (unindent rest))
    go by (Break rest) = Break (above True by rest below)
    go by (Indent more rest) = Indent more (go (by - more) rest)
    go by (Choice long short) = Choice (go by long) (above True by short below)
    afterText by End = case sameLine by of
      End -> End
      long -> Choice long (nextLine True by below)
    afterText by rest = go by rest

nonEmpty :: [Layout a] -> [Layout a]
nonEmpty = dropWhile (\layout -> case layout of End -> True; _ -> False)

-- | All on one line, or each below the one before.
separated, filled :: Bool -> [Layout a] -> Layout a
separated spaced layouts = case nonEmpty layouts of
  [] -> End
  first : others -> leading (foldr (above True 0) End others) (const sameLine) 0 first
    where
      sameLine = onOneLine (continueLine spaced (foldr (beside spaced) End others))
-- As many on each line as fit.
filled spaced layouts = case nonEmpty layouts of
  [] -> End
  first : others -> fillFrom others 0 first
  where
    fillFrom others = leading (filled spaced others) (sameLine (nonEmpty others))
    sameLine [] _ = End
    sameLine (next : others) by =
      continueLine spaced (fillFrom others (by - fromEnum spaced) (unindent (onOneLine next)))

-- | Takes the line's and the ribbon's widths, and settles every choice by its first line.
best :: Int -> Int -> Layout a -> Layout a
best lineWidth ribbon = go True lineWidth 0
  where
    go atStart !room !used layout = case layout of
      Put piece rest -> Put piece (go False room (used + widthOf piece) rest)
      Break rest -> Break (go True (room - used) 0 rest)
      Indent by rest
        | atStart -> Indent by (go True (room - by) 0 rest)
        | otherwise -> go False room used rest
      Choice long short
        | fits (min room ribbon - used) preferred -> preferred
        | otherwise -> go atStart room used short
        where
          preferred = go atStart room used long
      _ -> layout
    fits !room layout = room >= 0 && case layout of
      Put piece rest -> fits (room - widthOf piece) rest
      Indent _ rest -> fits room rest
      Impossible -> False
      _ -> True
