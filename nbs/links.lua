-- Links are written to work on GitHub, from where their file lies. The README is made in nbs/ and lives in the
-- root; CONTRIBUTING.md lives in the root and is rendered in nbs/.
local readme = quarto.doc.is_format("gfm")

function Link(link)
  if not readme then -- on the site, each public name has a page of its own
    link.target = link.target:gsub("api%.ipynb#([%a_]+)$", "api/%1.md")
  end
  if not link.target:match("^%a+:") and not link.target:match("^#") then
    link.target = readme and "nbs/" .. link.target:gsub("^%./", "") or link.target:gsub("^nbs/", "")
  end
  return link
end

function Image(image)
  if readme then
    return pandoc.Image(image.attributes["fig-alt"] or "", "nbs/images/" .. image.src:match("[^/]+$"))
  end
end

-- Markdown has no place for a page's description, so the README opens with it.
function Pandoc(page)
  if readme then
    page.blocks:insert(1, pandoc.BlockQuote(pandoc.Para(page.meta.description)))
    page.blocks:insert(1, pandoc.RawBlock("html", "<!-- Written by `make readme` from nbs/index.ipynb. -->"))
  end
  return page
end
