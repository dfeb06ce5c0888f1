-- Our `td` and `bu` take the program's `f` and `g`, and a copy of `data B` is our type.
data B a = T a | N (B a) (B a) deriving Show

orders xs = bu (length xs - 1) xs
f _ = 1
g = sum

size (T _) = 1
size (N t u) = size t + size u

-- >>> (orders "abcde", td 3 [1, 2, 3, 4], h [(), ()], td' 1 [3, 4])
-- (120,24,2,7)
-- >>> size (B f (ch 2 "abcde"))
-- 10
