-- The commonest functions of Data.List, and those of Data.Maybe that take lists.

infix 5 \\

catMaybes ms = [x | Just x <- ms]
mapMaybe f = catMaybes . map f

singleton x = [x]
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)
genericLength = length

unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

mapAccumL _ state [] = (state, [])
mapAccumL step state (x : xs) = (final, y : ys)
  where
    (next, y) = step state x
    (final, ys) = mapAccumL step next xs

intersperse _ [] = []
intersperse between (x : xs) = x : concatMap (\y -> [between, y]) xs
intercalate between = concat . intersperse between

transpose rows = case filter (not . null) rows of
  [] -> []
  full -> map head full : transpose (map tail full)

-- Sublists. The orders are those of GHC.

inits xs = [] : zipWith (\_ n -> take n xs) xs [1 ..]
tails xs = xs : if null xs then [] else tails (tail xs)

subsequences xs = [] : nonEmpty xs
  where
    nonEmpty [] = []
    nonEmpty (y : ys) = [y] : [zs' | zs <- nonEmpty ys, zs' <- [zs, y : zs]]

-- Each element in turn moves into every order of those before it.
permutations xs = xs :
  [ before ++ x : after ++ rest
  | (front, x : rest) <- cuts xs
  , order <- permutations (reverse front)
  , (before, after@(_ : _)) <- cuts order
  ]
  where cuts ys = zip (inits ys) (tails ys)

stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing
isPrefixOf xs ys = isJust (stripPrefix xs ys)
isSuffixOf xs ys = reverse xs `isPrefixOf` reverse ys
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else x : xs) ys
dropWhileEnd p = foldr (\x rest -> if p x && null rest then [] else x : rest) []

groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest
group = groupBy (==)

-- Searching

find p = listToMaybe . filter p
partition p xs = (filter p xs, filter (not . p) xs)
findIndices p xs = [i | (i, x) <- zip [0 ..] xs, p x]
findIndex p = listToMaybe . findIndices p
elemIndices x = findIndices (x ==)
elemIndex x = findIndex (x ==)

-- Lists as sets

nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (filter (not . same x) xs)
nub = nubBy (==)
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys
delete = deleteBy (==)
xs \\ ys = foldl (flip delete) xs ys
union xs ys = xs ++ (nub ys \\ xs)
intersect xs ys = filter (`elem` ys) xs

-- Order

insertBy order x (y : ys) | order x y == GT = y : insertBy order x ys
insertBy _ x ys = x : ys
insert = insertBy compare
maximumBy order = foldl1 (\x y -> if order x y == GT then x else y)
minimumBy order = foldl1 (\x y -> if order x y == GT then y else x)

sortBy order = mergeAll . map singleton
  where
    mergeAll [] = []
    mergeAll [run] = run
    mergeAll runs = mergeAll (mergePairs runs)
    mergePairs (xs : ys : runs) = merge xs ys : mergePairs runs
    mergePairs runs = runs
    merge [] ys = ys
    merge xs [] = xs
    merge left@(x : xs) right@(y : ys) = case order x y of
      GT -> y : merge left ys
      _ -> x : merge xs right
sort = sortBy compare
sortOn key = map snd . sortBy (comparing fst) . map (\x -> (key x, x))
