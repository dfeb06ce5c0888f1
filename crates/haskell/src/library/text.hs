-- Data.Char, and the Prelude's functions on strings.

ord :: Char -> Int
ord = fromEnum

chr :: Int -> Char
chr = toEnum

isAscii c = c <= '\DEL'
isAsciiUpper c = 'A' <= c && c <= 'Z'
isAsciiLower c = 'a' <= c && c <= 'z'
isDigit c = '0' <= c && c <= '9'
isHexDigit c = isDigit c || c `elem` "abcdefABCDEF"

isSpace c
  | isAscii c = c == ' ' || '\t' <= c && c <= '\r'
  | otherwise = '\x2000' <= c && c <= '\x200A' || c `elem` "\xA0\x1680\x202F\x205F\x3000"

-- Beyond Latin-1 the answers depend on Unicode's tables, which are not here.
inLatin1 answer c
  | c <= '\xFF' = answer c
  | otherwise = error ("Letters and their cases are known only in Latin-1, and not for " ++ show c ++ ".")

isUpper = inLatin1 (\c -> isAsciiUpper c || 'À' <= c && c <= 'Þ' && c /= '×')
isLower = inLatin1 (\c -> isAsciiLower c || 'ß' <= c && c /= '÷' || c == 'µ')
isAlpha c = isLower c || isUpper c || c `elem` "ªº"
isLetter = isAlpha
isNumber = inLatin1 (\c -> isDigit c || c `elem` "²³¹¼½¾")
isAlphaNum c = isAlpha c || isNumber c
isPunctuation = inLatin1 (`elem` "!\"#%&'()*,-./:;?@[\\]_{}¡§«¶·»¿")

toLower c = if isUpper c then chr (ord c + 32) else c
toUpper 'ß' = 'ß'
toUpper 'µ' = '\x39C'
toUpper 'ÿ' = 'Ÿ'
toUpper c = if isLower c then chr (ord c - 32) else c

digitToInt c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = error ("`digitToInt` was given " ++ show c ++ ", which is no digit.")

intToDigit n
  | 0 <= n && n < 16 = "0123456789abcdef" !! n
  | otherwise = error ("`intToDigit` was given " ++ show n ++ ", which is no digit.")

words text = case dropWhile isSpace text of
  "" -> []
  start -> let (word, rest) = break isSpace start in word : words rest
unwords = intercalate " "

lines "" = []
lines text = let (line, rest) = break (== '\n') text in line : lines (drop 1 rest)
unlines = concatMap (++ "\n")
