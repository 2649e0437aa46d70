<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="fr">
<title>Teas</title>
<id>https://example.org/fr/atom.xml</id>
<updated>1970-01-01T00:00:00+00:00</updated>
<author><name>Teas</name></author>
<link rel="self" type="application/atom+xml" href="https://example.org/fr/atom.xml"/>
<link rel="alternate" type="text/html" href="https://example.org/fr/"/>
</feed>
