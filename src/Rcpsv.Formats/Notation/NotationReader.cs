using Rcpsv.Formats.Notation;

namespace Rcpsv.Formats;

/// <summary>Reads a term in the paper's notation. It judges the syntax alone; the term's own checks judge the rest.</summary>
internal static class NotationReader
{
    /// <exception cref="ProjectFileException">The text is not a term.</exception>
    public static Term Read(string text, string fileName) => new NotationParser(new(text, fileName)).ReadFile();

    /// <summary>Whether the text opens as only the notation does.</summary>
    public static bool Recognizes(string text)
    {
        try
        {
            var tokens = new NotationScanner(text, "");
            if (tokens.Next.Is(Vocabulary.Header) || (tokens.Next.Is(Vocabulary.Let) && tokens.Peek(2).Is('=')))
                return true;
            if (tokens.Next.IsName)
            {
                tokens.Take();
                if (!tokens.TryTake(':'))
                    return false;
            }

            return tokens.Next.Is('(') || tokens.Next.Is(Vocabulary.Hnet);
        }
        catch (ProjectFileException)
        {
            return false;
        }
    }
}
