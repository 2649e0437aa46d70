<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel>
<title>Kettle &amp; pot</title>
<link>https://example.org/tea/</link>
<description>Kettle &amp; pot</description>
<language>en</language>
<lastBuildDate>Mon, 01 Apr 2024 00:00:00 +0000</lastBuildDate>
<atom:link rel="self" type="application/rss+xml" href="https://example.org/tea/rss.xml"/>
<item>
<title>Second</title>
<link>https://example.org/tea/blog/second.html</link>
<guid>https://example.org/tea/blog/second.html</guid>
<pubDate>Mon, 01 Apr 2024 00:00:00 +0000</pubDate>
<category>green</category>
<category>black</category>
<description>&lt;p&gt;Text.&lt;/p&gt;
</description>
</item>
<item>
<title>First</title>
<link>https://example.org/tea/blog/first.html</link>
<guid>https://example.org/tea/blog/first.html</guid>
<pubDate>Fri, 01 Mar 2024 00:00:00 +0000</pubDate>
<category>green</category>
<description>&lt;p&gt;The summary.&lt;/p&gt;
&lt;!-- more --&gt;
&lt;h2 id=&quot;steps&quot;&gt;Steps&lt;/h2&gt;
&lt;div class=&quot;run&quot;&gt;&lt;pre tabindex=&quot;0&quot;&gt;&lt;code class=&quot;language-sh&quot;&gt;&lt;span class=&quot;function&quot;&gt;echo&lt;/span&gt; steeped
&lt;/code&gt;&lt;/pre&gt;&lt;pre class=&quot;run-output&quot; tabindex=&quot;0&quot;&gt;&lt;samp&gt;steeped
&lt;/samp&gt;&lt;/pre&gt;&lt;/div&gt;
</description>
</item>
</channel>
</rss>
