{-# LANGUAGE NPlusKPatterns #-}
-- Definitions, patterns, layout and scope.
module Main (main) where

import Prelude hiding (lookup, (<>))
import qualified Data.Map as Map

infixr 5 +++
infixl 6 <>
infixr 5 `Cons`

data List a = Nil | Cons a (List a) deriving Show
newtype Wrap a = Wrap a deriving Show
type Table k = [Entry k]
type Entry k = (k, String)

(+++) :: [a] -> [a] -> [a]
[] +++ ys = ys
(x:xs) +++ ys = x : xs +++ ys

a <> b = a - b
(f `after` g) x = f (g x)
f ∘ g = \x -> g (f x)

lookup :: Eq k => k -> Table k -> String
lookup key table = concat [value | (k, value) <- table, k == key]

factorial :: Integral a => a -> a
factorial 0 = 1
factorial (n+1) = (n+1) * factorial n

{- A comment {- with another -} inside. -}
sign, size :: Integer -> String
sign n | n < 0 = "minus"
       | n > 0 = "plus"
sign _ = "zero"
size n
  | small, even n = "small and even"
  | small = "small"
  | Just half <- halved, let q = half `div` 2, q > 5 = "large " ++ show q
  where
    small = n < limit
      where limit = 10
    halved = if even n then Just (n `div` 2) else Nothing
size _ = "other"

describe whole@(first : rest@(_ : _)) = (whole, first, rest)
greet "hi" = 1
greet ('h' : _) = 2
greet [_, _] = 3
greet _ = 4
minus (-1) = True
minus _ = False

nested m n = case m of
  Just x -> case n of
    Just y | y > x -> y
           | y == x -> 0
    _ -> x
  Nothing -> negate one
  where one = 1

tabbed x = a + b
	where	a = x
		b = 2 * x

(quotient, remainder) = 17 `divMod` 5
low : high : _ = iterate (* 10) 1

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

main :: IO ()
main = do
  print (1.5 * 2)
  print (Map.toList (Map.fromList [(1, 2)]))

-- >>> "ab" +++ "c" +++ "d"
-- "abcd"
-- >>> 10 <> 2 <> 3 * 2
-- 2
-- >>> (succ `after` (* 2)) 5
-- 11
-- >>> (succ ∘ (* 2)) 5
-- 12
-- >>> 1 `Cons` 2 `Cons` Nil
-- Cons 1 (Cons 2 Nil)
-- >>> lookup 1 [(1, "a"), (2, "b"), (1, "c")]
-- "ac"
-- >>> factorial 25
-- 15511210043330985984000000
-- >>> factorial (-1)
-- fails
-- >>> map sign [-1, 0, 1]
-- ["minus","zero","plus"]
-- >>> map size [2, 3, 40, 20, 11]
-- ["small and even","small","large 10","other","other"]
-- >>> describe "abc"
-- ("abc",'a',"bc")
-- >>> map greet ["hi", "ho", "ab", "abc", ""]
-- [1,2,3,4,4]
-- >>> map minus [-1, 1]
-- [True,False]
-- >>> [nested m n | m <- [Nothing, Just 2], n <- [Nothing, Just 1, Just 2, Just 3]]
-- [-1,-1,-1,-1,2,2,0,3]
-- >>> tabbed 1
-- 3
-- >>> (quotient, remainder, low, high)
-- (3,2,1,10)
-- >>> (isEven 10, isOdd 10)
-- (True,False)
-- >>> take 10 fibs
-- [0,1,1,2,3,5,8,13,21,34]
-- >>> let { a = b + 1; b = 2 } in a * b
-- 6
-- >>> let a = 1; f 0 = a; f n = n in (f 0, f 2)
-- (1,2)
-- >>> let x = 1 in let y = x; z = let x = 2 in x + y in (x, z)
-- (1,3)
-- >>> (case 1 of 1 -> "one"; _ -> "many") ++ "!"
-- "one!"
-- >>> case (1, "a") of { (0, _) -> 'z'; (_, [c]) -> c }
-- 'a'
-- >>> (\(a, b) [c] _ -> a + b + c) (1, 2) [3] undefined
-- 6
-- >>> 1 + if False then 1 else 2 + 3
-- 6
-- >>> [(x, y) | x <- [1 .. 4], odd x, let z = x * x, y <- [z .. z + 1], let w = 1 in y > w]
-- [(1,2),(3,9),(3,10)]
-- >>> [x | Just x <- [Just 1, Nothing, Just 3]]
-- [1,3]
-- >>> [x | x <- [[1, 2], [3]], x <- x]
-- [1,2,3]
-- >>> let (a, b) = undefined in 1
-- 1
-- >>> let (a, b) = (1, a + 1) in b
-- 2
-- >>> case undefined of Wrap _ -> 1
-- 1
-- >>> Wrap undefined `seq` 1
-- fails
-- >>> (Just undefined `seq` 1, (\_ -> undefined) `seq` 2, fst (3, undefined), length [undefined])
-- (1,2,3,1)
-- >>> const 1 $! undefined
-- fails
-- >>> let Just x = Nothing in x + 1
-- fails
-- >>> case [1] of [] -> 0
-- fails
