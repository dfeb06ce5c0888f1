-- The Prelude's functions on lists.

infixl 9 !!
infixr 5 ++
infix  4 `elem`, `notElem`

head (x : _) = x
head [] = error "`head` was given an empty list."
tail (_ : xs) = xs
tail [] = error "`tail` was given an empty list."
last [x] = x
last (_ : xs) = last xs
last [] = error "`last` was given an empty list."
init [_] = []
init (x : xs) = x : init xs
init [] = error "`init` was given an empty list."
null [] = True
null _ = False

_ !! n | n < 0 = error "`!!` was given a negative index."
[] !! _ = error "`!!` was given an index past the end of the list."
(x : xs) !! n = if n == 0 then x else xs !! (n - 1)

[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

map _ [] = []
map f (x : xs) = f x : map f xs
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

-- Folds

foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)
foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs
foldl' _ z [] = z
foldl' f z (x : xs) = z `seq` foldl' f (f z x) xs
foldr1 _ [x] = x
foldr1 f (x : xs) = f x (foldr1 f xs)
foldr1 _ [] = error "`foldr1` was given an empty list."
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = error "`foldl1` was given an empty list."

length = count 0
  where
    count n [] = n
    count n (_ : xs) = n `seq` count (n + 1) xs

sum = foldl' (+) 0
product = foldl' (*) 1
maximum (x : xs) = foldl' max x xs
maximum [] = error "`maximum` was given an empty list."
minimum (x : xs) = foldl' min x xs
minimum [] = error "`minimum` was given an empty list."
reverse = foldl' (flip (:)) []
concat = foldr (++) []
concatMap f = concat . map f

any _ [] = False
any p (x : xs) = if p x then True else any p xs
all _ [] = True
all p (x : xs) = if p x then all p xs else False
or = any id
and = all id
elem x = any (x ==)
notElem x = all (x /=)

lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

scanl f z xs = z : case xs of
  [] -> []
  y : ys -> scanl f (f z y) ys
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr _ z [] = [z]
scanr f z (x : xs) = let rest = scanr f z xs in f x (head rest) : rest
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = let rest = scanr1 f xs in f x (head rest) : rest

-- Endless lists

iterate f x = x : iterate f (f x)
repeat x = let xs = x : xs in xs
replicate n x = take n (repeat x)
cycle [] = error "`cycle` was given an empty list."
cycle xs = let ys = xs ++ ys in ys

-- Parts of lists

take n _ | n <= 0 = []
take _ [] = []
take n (x : xs) = x : take (n - 1) xs
drop n xs | n <= 0 = xs
drop _ [] = []
drop n (_ : xs) = drop (n - 1) xs
splitAt n xs = (take n xs, drop n xs)

takeWhile p (x : xs) | p x = x : takeWhile p xs
takeWhile _ _ = []
dropWhile p (x : xs) | p x = dropWhile p xs
dropWhile _ xs = xs
span p (x : xs) | p x = let rest = span p xs in (x : fst rest, snd rest)
span _ xs = ([], xs)
break p = span (not . p)

-- Lists side by side

zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []
zipWith3 f xs ys zs = zipWith id (zipWith f xs ys) zs
zip = zipWith (,)
zip3 = zipWith3 (,,)
unzip pairs = (map fst pairs, map snd pairs)
unzip3 triples = ([x | (x, _, _) <- triples], [y | (_, y, _) <- triples], [z | (_, _, z) <- triples])
