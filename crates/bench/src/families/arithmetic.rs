//! Adders and multipliers. A number is its bits, lowest first.

use oit_core::{Formula, Literal};

use super::builder::{Builder, with_value};

/// A ripple-carry adder and a Kogge–Stone adder are said to differ.
pub fn two_adders(bits: usize) -> Formula {
    let mut builder = Builder::default();
    let (left, right) = (builder.word(bits), builder.word(bits));
    let sums = [ripple(&mut builder, &left, &right), kogge_stone(&mut builder, &left, &right)];
    differ(builder, sums)
}

/// (a + b) + c is said to differ from a + (b + c).
pub fn associativity(bits: usize) -> Formula {
    let mut builder = Builder::default();
    let [first, second, third] = [(); 3].map(|()| builder.word(bits));
    let sums = [(&first, &third), (&third, &first)].map(|(early, late)| {
        let partial = ripple(&mut builder, early, &second);
        ripple(&mut builder, &partial, late)
    });
    differ(builder, sums)
}

/// a × b is said to differ from b × a.
pub fn commutativity(bits: usize) -> Formula {
    let mut builder = Builder::default();
    let (left, right) = (builder.word(bits), builder.word(bits));
    let products = [product(&mut builder, &left, &right), product(&mut builder, &right, &left)];
    differ(builder, products)
}

/// Two copies of one multiplier are said to differ.
pub fn two_multipliers(bits: usize) -> Formula {
    let mut builder = Builder::default();
    let (left, right) = (builder.word(bits), builder.word(bits));
    let products = [(); 2].map(|()| product(&mut builder, &left, &right));
    differ(builder, products)
}

/// Two numbers of so many bits have this product.
pub fn factors(bits: usize, number: u64) -> Formula {
    let mut builder = Builder::default();
    let (left, right) = (builder.word(bits), builder.word(bits));
    for (place, bit) in product(&mut builder, &left, &right).into_iter().enumerate() {
        builder.any(&[with_value(bit, number >> place & 1 == 1)]);
    }
    builder.formula
}

fn differ(mut builder: Builder, [first, second]: [Vec<Literal>; 2]) -> Formula {
    let pairs = first.into_iter().zip(second);
    let differences: Vec<Literal> = pairs.map(|(left, right)| builder.xor(left, right)).collect();
    builder.any(&differences);
    builder.formula
}

fn ripple(builder: &mut Builder, left: &[Literal], right: &[Literal]) -> Vec<Literal> {
    let (mut sum, mut carry) = (Vec::new(), None);
    for place in 0..left.len().max(right.len()) {
        let mut bits = [left.get(place).copied(), right.get(place).copied(), carry.take()]
            .into_iter()
            .flatten();
        let Some(mut total) = bits.next() else { break };
        for bit in bits {
            let overflow = builder.and(total, bit);
            carry = Some(carry.map_or(overflow, |earlier| builder.or(earlier, overflow)));
            total = builder.xor(total, bit);
        }
        sum.push(total);
    }
    sum.extend(carry);
    sum
}

fn kogge_stone(builder: &mut Builder, left: &[Literal], right: &[Literal]) -> Vec<Literal> {
    let pairs = || left.iter().zip(right);
    let mut sum: Vec<Literal> = pairs().map(|(&left, &right)| builder.xor(left, right)).collect();
    let mut carries: Vec<Literal> =
        pairs().map(|(&left, &right)| builder.and(left, right)).collect();
    let mut passes = sum.clone();
    for reach in (0..).map(|power| 1 << power).take_while(|&reach| reach < left.len()) {
        for place in (reach..left.len()).rev() {
            let arrives = builder.and(passes[place], carries[place - reach]);
            carries[place] = builder.or(carries[place], arrives);
            passes[place] = builder.and(passes[place], passes[place - reach]);
        }
    }
    for place in 1..sum.len() {
        sum[place] = builder.xor(sum[place], carries[place - 1]);
    }
    sum.extend(carries.last());
    sum
}

fn product(builder: &mut Builder, left: &[Literal], right: &[Literal]) -> Vec<Literal> {
    let mut total = Vec::new();
    for (shift, &factor) in right.iter().enumerate() {
        let row: Vec<Literal> = left.iter().map(|&bit| builder.and(bit, factor)).collect();
        let high = total.split_off(shift);
        total.extend(ripple(builder, &high, &row));
    }
    total
}
