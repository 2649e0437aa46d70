<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.org/tea/</loc></url>
<url><loc>https://example.org/tea/About.html</loc></url>
<url><loc>https://example.org/tea/blog/</loc></url>
<url><loc>https://example.org/tea/blog/first.html</loc><lastmod>2024-03-01</lastmod></url>
<url><loc>https://example.org/tea/blog/second.html</loc><lastmod>2024-04-01</lastmod></url>
<url><loc>https://example.org/tea/own.fr.html</loc></url>
<url><loc>https://example.org/tea/own.html</loc></url>
<url><loc>https://example.org/tea/own/more.html</loc></url>
<url><loc>https://example.org/tea/search/</loc></url>
<url><loc>https://example.org/tea/tags/</loc></url>
<url><loc>https://example.org/tea/tags/black/</loc></url>
<url><loc>https://example.org/tea/tags/green/</loc></url>
</urlset>
