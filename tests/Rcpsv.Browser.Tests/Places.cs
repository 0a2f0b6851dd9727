using Microsoft.Playwright;

namespace Rcpsv.Browser.Tests;

/// <summary>Finds things on a chart's page.</summary>
internal static class Places
{
    // The texts among some elements that overlap another, or reach outside a frame.
    public const string Collisions = """
        ([selector, frame]) => {
          const edge = document.querySelector(frame).getBoundingClientRect();
          const texts = [...document.querySelectorAll(selector)]
            .filter(e => e.textContent && e.checkVisibility({ visibilityProperty: true }))
            .map(e => ({ text: e.textContent, box: e.getBoundingClientRect() }));
          const overlap = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
          return texts.filter(a => a.box.left < edge.left || a.box.right > edge.right || a.box.bottom > edge.bottom
            || texts.some(b => a !== b && overlap(a.box, b.box))).map(a => a.text);
        }
        """;

    public static ILocator Row(IPage page, string label) => page.Locator($".rows .row:has(.label:text-is('{label}'))");
}
