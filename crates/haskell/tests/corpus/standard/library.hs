-- The library. Each function is here at least once.
import Data.Char
import Data.Function (on, (&))
import Data.List
import Data.Maybe
import Data.Ord (comparing)
import Data.Tuple (swap)

latin1 = ['\0' .. '\255']
table p = map (ord . head) (groupBy ((==) `on` p) latin1)

-- >>> (id 1, const 1 2, flip (-) 1 3, 3 & succ, until (> 50) (* 2) 1, asTypeOf 1 2, not $ True)
-- (1,1,2,4,64,1,False)
-- >>> (False && undefined, True || undefined, min 1 2, max 1 2, comparing negate 1 2, otherwise)
-- (False,True,1,2,GT,True)
-- >>> (fst (1, 2), snd (1, 2), swap (1, 'a'), curry fst 1 2, uncurry (-) (1, 2))
-- (1,2,('a',1),1,-1)
-- >>> (maybe 0 succ (Just 1), fromMaybe 0 Nothing, fromJust (Just 1), isJust (Just 1), isNothing (Just 1))
-- (2,0,1,True,False)
-- >>> (maybeToList (Just 'a'), listToMaybe "", catMaybes [Just 1, Nothing], mapMaybe listToMaybe ["a", ""])
-- ("a",Nothing,[1],"a")
-- >>> map (either succ length) [Left 1, Right "abc"]
-- [2,3]
-- >>> (even 0, odd (-3), fromIntegral (length "ab") + toInteger 1 + fromInteger 2, genericLength "abc")
-- (True,True,5,3)
-- >>> (head "abc", tail "abc", last "abc", init "abc", null "", "abc" !! 2, reverse "abc", singleton 'a')
-- ('a',"bc",'c',"ab",True,'c',"cba","a")
-- >>> head ""
-- fails
-- >>> "abc" !! 3
-- fails
-- >>> [1 ..] !! (-1)
-- fails
-- >>> (foldr (-) 0 [1, 2, 3], foldl (-) 0 [1, 2, 3], foldl' (-) 0 [1, 2], foldr1 (-) [1, 2, 3], foldl1 (-) [1, 2, 3])
-- (2,-6,-3,2,-4)
-- >>> (sum [], product [2, 3], maximum "hello", minimum [3, 1, 2], concat ["a", "", "b"], concatMap show [1, 2])
-- (0,6,'o',1,"ab","12")
-- >>> maximum ""
-- fails
-- >>> (and [], or [], any even [1 ..], all even [2 ..], 3 `elem` [1 ..], 'a' `notElem` "b", lookup 2 [(2, 'b')])
-- (True,False,True,False,True,True,Just 'b')
-- >>> (scanl (+) 0 [1, 2], scanl1 (-) [1, 2, 3], scanr (-) 0 [1, 2], scanr1 (-) [1, 2, 3], take 1 (scanl (+) 0 undefined))
-- ([0,1,3],[1,-1,-4],[-1,2,0],[2,-1,3],[0])
-- >>> (take 3 (iterate (* 2) 1), take 2 (repeat 'a'), replicate 2 'a', replicate (-1) 'a', take 5 (cycle "ab"))
-- ([1,2,4],"aa","aa","","ababa")
-- >>> (take (-1) "a", take 5 "ab", drop 1 "ab", drop 5 "ab", splitAt 1 "abc", take 0 undefined :: String)
-- ("","ab","b","",("a","bc"),"")
-- >>> (takeWhile (< 3) [1 ..], dropWhile (< 3) [1 .. 4], span even [2, 3, 4], break even [1, 2], dropWhileEnd even [2, 1, 2])
-- ([1,2],[3,4],([2],[3,4]),([1],[2]),[2,1])
-- >>> (zip "ab" [1 ..], zip3 "a" "bc" "de", zipWith (+) [1] [2, 3], zipWith3 (,,) "a" "b" "c", zip "" undefined :: [(Char, ())])
-- ([('a',1),('b',2)],[('a','b','d')],[3],[('a','b','c')],[])
-- >>> (unzip [(1, 'a'), (2, 'b')], unzip3 [(1, 'a', "")], take 2 (fst (unzip (zip [1 ..] [1 ..]))))
-- (([1,2],"ab"),([1],"a",[""]),[1,2])
-- >>> (words " a  b\tc\n", unwords ["a", "", "b"], lines "a\n\nb\n", lines "a", unlines ["a", ""])
-- (["a","b","c"],"a  b",["a","","b"],["a"],"a\n\n")
-- >>> (uncons "ab", unfoldr (\n -> if n > 2 then Nothing else Just (n, n + 1)) 0, mapAccumL (\s x -> (s + x, s)) 0 [1, 2, 3])
-- (Just ('a',"b"),[0,1,2],(6,[0,1,3]))
-- >>> (intersperse ',' "abc", intercalate ", " ["a", "b"], transpose ["abc", "", "d", "ef"])
-- ("a,b,c","a, b",["ade","bf","c"])
-- >>> (inits "abc", tails "abc", take 3 (inits [1 ..]), subsequences "abcd", take 4 (subsequences [1 ..]))
-- (["","a","ab","abc"],["abc","bc","c",""],[[],[1],[1,2]],["","a","b","ab","c","ac","bc","abc","d","ad","bd","abd","cd","acd","bcd","abcd"],[[],[1],[2],[1,2]])
-- >>> (permutations "", permutations "abcd", map (take 3) (take 4 (permutations [1 ..])))
-- ([""],["abcd","bacd","cbad","bcad","cabd","acbd","dcba","cdba","cbda","dbca","bdca","bcda","dabc","adbc","abdc","dbac","bdac","badc","dacb","adcb","acdb","dcab","cdab","cadb"],[[1,2,3],[2,1,3],[3,2,1],[2,3,1]])
-- >>> (stripPrefix "a" "ab", "ab" `isPrefixOf` "a", "b" `isSuffixOf` "ab", "bc" `isInfixOf` "abcd", "ac" `isSubsequenceOf` "abc")
-- (Just "b",False,True,True,True)
-- >>> (group "aabca", groupBy (<) [1, 3, 2, 0, 1], partition even [1 .. 5])
-- (["aa","b","c","a"],[[1,3,2],[0,1]],([2,4],[1,3,5]))
-- >>> (find even [1 ..], findIndex even [1, 2], findIndices odd [1, 2, 3], elemIndex 'c' "ab", elemIndices 'a' "aba")
-- (Just 2,Just 1,[0,2],Nothing,[0,2])
-- >>> (nub "abaca", nubBy (<) [3, 1, 2, 4, 0], delete 'a' "baa", deleteBy (<) 2 [1, 3, 4], "abab" \\ "ba")
-- ("abc",[3,1,0],"ba",[1,4],"ab")
-- >>> (union "aab" "bcca", intersect "abac" "ca", insert 3 [1, 4], insertBy (comparing fst) (1, 'a') [(1, 'b')])
-- ("aabc","aac",[1,3,4],[(1,'a'),(1,'b')])
-- >>> (sort "haskell", sortBy (flip compare) [1, 3, 2], sortOn fst [(2, 'b'), (1, 'z'), (2, 'a')])
-- ("aehklls",[3,2,1],[(1,'z'),(2,'b'),(2,'a')])
-- >>> (maximumBy (comparing fst) [(1, 'a'), (1, 'b')], minimumBy (comparing fst) [(1, 'a'), (1, 'b')])
-- ((1,'b'),(1,'a'))
-- >>> map table [isAscii, isAsciiUpper, isAsciiLower, isDigit, isHexDigit, isUpper, isLower]
-- [[0,128],[0,65,91],[0,97,123],[0,48,58],[0,48,58,65,71,97,103],[0,65,91,192,215,216,223],[0,97,123,181,182,223,247,248]]
-- >>> map table [isAlpha, isLetter, isNumber, isAlphaNum, isPunctuation]
-- [[0,65,91,97,123,170,171,181,182,186,187,192,215,216,247,248],[0,65,91,97,123,170,171,181,182,186,187,192,215,216,247,248],[0,48,58,178,180,185,186,188,191],[0,48,58,65,91,97,123,170,171,178,180,181,182,185,187,188,191,192,215,216,247,248],[0,33,36,37,43,44,48,58,60,63,65,91,94,95,96,123,124,125,126,161,162,167,168,171,172,182,184,187,188,191,192]]
-- >>> [ord c | c <- ['\0' .. '\20000'], isSpace c]
-- [9,10,11,12,13,32,160,5760,8192,8193,8194,8195,8196,8197,8198,8199,8200,8201,8202,8239,8287,12288]
-- >>> [sum [ord c * ord (f c) | c <- latin1] | f <- [toUpper, toLower]]
-- [5404730,5822624]
-- >>> (map digitToInt "09aF", map intToDigit [0, 15])
-- ([0,9,10,15],"0f")
-- >>> digitToInt 'g'
-- fails
