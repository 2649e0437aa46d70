<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
<title>Kettle &amp; pot</title>
<id>https://example.org/tea/atom.xml</id>
<updated>2024-04-01T00:00:00+00:00</updated>
<author><name>The kettle</name></author>
<link rel="self" type="application/atom+xml" href="https://example.org/tea/atom.xml"/>
<link rel="alternate" type="text/html" href="https://example.org/tea/"/>
<entry>
<title>Second</title>
<id>https://example.org/tea/blog/second.html</id>
<link rel="alternate" type="text/html" href="https://example.org/tea/blog/second.html"/>
<published>2024-04-01T00:00:00+00:00</published>
<updated>2024-04-01T00:00:00+00:00</updated>
<category term="green"/>
<category term="black"/>
<content type="html">&lt;p&gt;Text.&lt;/p&gt;
</content>
</entry>
<entry>
<title>First</title>
<id>https://example.org/tea/blog/first.html</id>
<link rel="alternate" type="text/html" href="https://example.org/tea/blog/first.html"/>
<published>2024-03-01T00:00:00+00:00</published>
<updated>2024-03-01T00:00:00+00:00</updated>
<category term="green"/>
<content type="html">&lt;p&gt;The summary.&lt;/p&gt;
&lt;!-- more --&gt;
&lt;h2 id=&quot;steps&quot;&gt;Steps&lt;/h2&gt;
&lt;div class=&quot;run&quot;&gt;&lt;pre tabindex=&quot;0&quot;&gt;&lt;code class=&quot;language-sh&quot;&gt;&lt;span class=&quot;function&quot;&gt;echo&lt;/span&gt; steeped
&lt;/code&gt;&lt;/pre&gt;&lt;pre class=&quot;run-output&quot; tabindex=&quot;0&quot;&gt;&lt;samp&gt;steeped
&lt;/samp&gt;&lt;/pre&gt;&lt;/div&gt;
</content>
</entry>
</feed>
