<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel>
<title>Teas</title>
<link>https://example.org/fr/</link>
<description>Teas</description>
<language>fr</language>
<atom:link rel="self" type="application/rss+xml" href="https://example.org/fr/rss.xml"/>
</channel>
</rss>
