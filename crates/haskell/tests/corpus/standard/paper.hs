{-# LANGUAGE NPlusKPatterns #-}
-- The paper's program as an ordinary file, which defines again much of what is ours.

type L a = [a]
data B a = T a | N (B a) (B a) deriving (Eq, Show)

mapB :: (a -> b) -> B a -> B b
mapB f (T x) = T (f x)
mapB f (N t u) = N (mapB f t) (mapB f u)

zipBW f (T x) (T y) = T (f x y)
zipBW f (N t u) (N v w) = N (zipBW f t v) (zipBW f u w)

unT (T x) = x

subs :: L a -> L (L a)
subs [] = []
subs (x:xs) = map (x:) (subs xs) ++ [xs]

ch :: Int -> L a -> B (L a)
ch 0 _ = T []
ch k xs | k == length xs = T xs
ch (k+1) (x:xs) = N (mapB (x:) (ch k xs)) (ch (k+1) xs)

up :: B a -> B (L a)
up (N (T p) (T q)) = T [p, q]
up (N t (T q)) = T (unT (up t) ++ [q])
up (N (T p) u) = N (mapB (\q -> [p, q]) u) (up u)
up (N t u) = N (zipBW (\ys z -> ys ++ [z]) (up t) u) (up u)

f = (* 2)
g = sum . zipWith (*) [1 ..]

bu n = unT . (!! n) . iterate (mapB g . up) . mapB head . ch 1 . map f

main = print (bu 3 [1, 2, 3, 4])

-- >>> ch 0 "abc"
-- T ""
-- >>> up (ch 2 "abcd")
-- N (N (N (T ["ab","ac","bc"]) (T ["ab","ad","bd"])) (T ["ac","ad","cd"])) (T ["bc","bd","cd"])
-- >>> and [up (ch k "abcdef") == mapB subs (ch (k + 1) "abcdef") | k <- [1 .. 5]]
-- True
-- >>> bu 4 [3, 1, 4, 1, 5]
-- 18468
-- >>> up (T 1)
-- fails
