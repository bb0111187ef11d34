// A page opened from a file may not fetch another file, but it may run one. The watch keeps a script that calls this.
function lcdbakeNews(edition, status) {
    if (edition === document.documentElement.dataset.edition) {
        document.getElementById("status").textContent = status;
    } else {
        location.reload();
    }
}

(function poll() {
    const script = document.createElement("script");
    script.src = `${document.documentElement.dataset.news}?${Date.now()}`;
    script.onload = script.onerror = () => {
        script.remove();
        setTimeout(poll, 400);
    };
    document.head.append(script);
})();
