// Some hosts show en/index.html as "en", from where no relative address is right. This file lies in both folders, so it loads anyhow.

if (!/(\/|\.html)$/.test(location.pathname)) location.replace(`${location.pathname}/${location.search}${location.hash}`);
