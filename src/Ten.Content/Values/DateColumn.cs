namespace Ten.Content.Values;

/// <summary>Which comes first in a date such as 03.04.2024.</summary>
internal enum DayOrder { Unknown, DayFirst, MonthFirst }

/// <summary>Finds out whether all the values of one key are dates, and in which order they put the day and the month.</summary>
internal sealed class DateColumn
{
    private bool _fitsUnknown = true;
    private bool _fitsDayFirst = true;
    private bool _fitsMonthFirst = true;

    /// <summary>Null unless each value is a date, and the values together leave no doubt which.</summary>
    public DayOrder? Order => _fitsUnknown ? DayOrder.Unknown
        : _fitsDayFirst == _fitsMonthFirst ? null
        : _fitsDayFirst ? DayOrder.DayFirst : DayOrder.MonthFirst;

    public void Add(string text)
    {
        // An id of eight digits would pass for a date such as 20240301.
        if (text.All(char.IsDigit)) _fitsUnknown = _fitsDayFirst = _fitsMonthFirst = false;
        _fitsUnknown = _fitsUnknown && Dates.Parse(text) is not null;
        _fitsDayFirst = _fitsDayFirst && Dates.Parse(text, DayOrder.DayFirst) is not null;
        _fitsMonthFirst = _fitsMonthFirst && Dates.Parse(text, DayOrder.MonthFirst) is not null;
    }
}
