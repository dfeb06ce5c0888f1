-- Programs of a first course, at sizes that must fit within the limits.
import Data.List (permutations, sort)

fib :: Int -> Integer
fib n | n < 2 = toInteger n
      | otherwise = fib (n - 1) + fib (n - 2)

queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1 .. n], safe q qs]
    safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]

primes = sieve [2 ..]
  where sieve (p : ns) = p : sieve [n | n <- ns, n `mod` p /= 0]

quicksort [] = []
quicksort (x : xs) = quicksort (filter (< x) xs) ++ [x] ++ quicksort (filter (>= x) xs)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show)

add x Leaf = Node Leaf x Leaf
add x t@(Node l y r) = case compare x y of
  LT -> Node (add x l) y r
  EQ -> t
  GT -> Node l y (add x r)

noise = iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) 1

-- >>> fib 24
-- 46368
-- >>> (length (queens 8), head (queens 8))
-- (92,[4,2,7,3,6,8,5,1])
-- >>> primes !! 500
-- 3581
-- >>> quicksort (take 5000 noise) == sort (take 5000 noise)
-- True
-- >>> foldr add Leaf [2, 3, 1, 2]
-- Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 Leaf)
-- >>> sum [1 .. 1000000]
-- 500000500000
-- >>> foldr (+) 0 [1 .. 100000]
-- 5000050000
-- >>> foldl (+) 0 [1 .. 100000]
-- 5000050000
-- >>> length (permutations [1 .. 8])
-- 40320
-- >>> length (show (product [1 .. 10000]))
-- 35660
-- >>> 2 ^ 100000 `mod` 1000000007
-- 607723520
