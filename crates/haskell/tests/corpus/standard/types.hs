-- Polymorphism, and the types that `show` and `toEnum` have to be told.

data Nested a = Flat a | Nest (Nested [a])
data Colour = Red | Green | Blue deriving (Eq, Show, Enum, Bounded)

twice :: Show a => a -> String
twice x = show x ++ show [x]

inferred x = show (x, take 0 [x])

deep :: Show a => Nested a -> String
deep (Flat x) = show x
deep (Nest n) = deep n

ping 0 x = show x
ping n x = pong (n - 1) x
pong n x = ping n x

outer x = inner 'c' ++ inner ""
  where inner y = show (x, y)

every :: (Enum a, Bounded a) => [a]
every = [minBound ..]

next :: (Eq a, Enum a, Bounded a) => a -> a
next x = if x == maxBound then minBound else succ x

total :: (Foldable t, Num a) => t a -> a
total = foldr (+) 0

pair = (same 1, same "a") where same x = x

-- >>> (twice "", twice (tail [1]), twice 'a')
-- ("\"\"[\"\"]","[][[]]","'a'\"a\"")
-- >>> (inferred 'a', inferred 1, inferred "")
-- ("('a',\"\")","(1,[])","(\"\",[])")
-- >>> (deep (Nest (Flat "")), deep (Nest (Nest (Flat [""]))), deep (Nest (Flat (tail [1]))))
-- ("\"\"","[\"\"]","[]")
-- >>> (ping 3 "", pong 2 (tail [1]))
-- ("\"\"","[]")
-- >>> outer ""
-- "(\"\",'c')(\"\",\"\")"
-- >>> map show ["", "a"]
-- ["\"\"","\"a\""]
-- >>> (every :: [Colour], every :: [Bool])
-- ([Red,Green,Blue],[False,True])
-- >>> (map next [Red, Blue], next True)
-- ([Green,Red],False)
-- >>> total [1, 2, 3]
-- 6
-- >>> pair
-- (1,"a")
-- >>> let (a, b) = (id, []) in (a 1, a 'x', 1 : b, 'x' : b)
-- (1,'x',[1],"x")
-- >>> (reverse :: [a] -> [a]) ""
-- ""
