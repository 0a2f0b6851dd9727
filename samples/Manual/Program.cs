// Runs the code of every page in the manual. A test holds each page to the text between these files' snippet marks.
using Manual;

Console.OutputEncoding = System.Text.Encoding.UTF8;

TermsPage.Run();
LinksPage.Run();
PeoplePage.Run();
TemplatesPage.Run();
SolvingPage.Run();
ObjectivesPage.Run();
ScenariosPage.Run();
AnalysisPage.Run();
CalendarPage.Run();
ChartsPage.Run();
FilesPage.Run();
TaskListsPage.Run();
CpSatPage.Run();
