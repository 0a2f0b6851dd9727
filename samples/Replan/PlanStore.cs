using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace Workshop;

/// <summary>Plans in SQLite. A revision is never changed: planning again adds the next.</summary>
internal sealed class PlanStore
{
    private readonly string _connectionString;

    public PlanStore(string connectionString)
    {
        _connectionString = connectionString;
        using SqliteConnection connection = Open();
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText = """
            CREATE TABLE IF NOT EXISTS plans (
                id TEXT NOT NULL, revision INTEGER NOT NULL, json TEXT NOT NULL, PRIMARY KEY (id, revision))
            """;
        command.ExecuteNonQuery();
    }

    /// <summary>The latest revision of a plan, or null if there is no such plan.</summary>
    public Plan? Find(Guid id)
    {
        using SqliteConnection connection = Open();
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText = "SELECT json FROM plans WHERE id = $id ORDER BY revision DESC LIMIT 1";
        command.Parameters.AddWithValue("$id", id);
        return command.ExecuteScalar() is string json ? JsonSerializer.Deserialize<Plan>(json) : null;
    }

    /// <summary>Adds a revision. False means that another request, planning from the same revision, came first.</summary>
    public bool TryAdd(Guid id, Plan plan)
    {
        using SqliteConnection connection = Open();
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText = "INSERT INTO plans VALUES ($id, $revision, $json) ON CONFLICT DO NOTHING";
        command.Parameters.AddWithValue("$id", id);
        command.Parameters.AddWithValue("$revision", plan.Breakdowns.Count);
        command.Parameters.AddWithValue("$json", JsonSerializer.Serialize(plan));
        return command.ExecuteNonQuery() == 1;
    }

    private SqliteConnection Open()
    {
        var connection = new SqliteConnection(_connectionString);
        connection.Open();
        return connection;
    }
}
