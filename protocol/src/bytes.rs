//! Records as the bytes that they are on the wire and in storage.

use bytemuck::{Pod, Zeroable};

/// The bytes of a value, for every type of which any bytes are a value.
pub trait Bytes: Pod {
    /// Its bytes.
    #[inline(always)]
    fn as_bytes(&self) -> &[u8] {
        bytemuck::must_cast_slice(core::slice::from_ref(self))
    }

    /// Its bytes, to change it by.
    #[inline(always)]
    fn as_mut_bytes(&mut self) -> &mut [u8] {
        bytemuck::must_cast_slice_mut(core::slice::from_mut(self))
    }

    /// The value of `bytes`, if they are of its length.
    fn read(bytes: &[u8]) -> Option<Self> {
        bytemuck::try_pod_read_unaligned(bytes).ok()
    }

    /// The value at the start of `bytes`, and what follows it.
    fn read_prefix(bytes: &[u8]) -> Option<(Self, &[u8])> {
        let (own, rest) = bytes.split_at_checked(size_of::<Self>())?;
        Some((Self::read(own)?, rest))
    }

    /// The record at the start of `bytes`, to change in place.
    #[inline(always)]
    fn mut_prefix(bytes: &mut [u8]) -> Option<&mut Self> {
        const { assert!(align_of::<Self>() == 1) };
        bytemuck::try_from_bytes_mut(bytes.get_mut(..size_of::<Self>())?).ok()
    }
}

impl<T: Pod> Bytes for T {}

macro_rules! little_endian {
    ($name:ident, $number:ty) => {
        /// A number with its low byte first, which may lie at any address.
        #[derive(Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
        #[repr(transparent)]
        pub struct $name([u8; size_of::<$number>()]);

        impl $name {
            /// The bytes of `number`.
            #[inline(always)]
            pub const fn new(number: $number) -> Self {
                Self(number.to_le_bytes())
            }

            /// The number.
            #[inline(always)]
            pub const fn get(self) -> $number {
                <$number>::from_le_bytes(self.0)
            }
        }

        impl From<$number> for $name {
            #[inline(always)]
            fn from(number: $number) -> Self {
                Self::new(number)
            }
        }

        impl PartialEq<$number> for $name {
            #[inline(always)]
            fn eq(&self, number: &$number) -> bool {
                self.0 == number.to_le_bytes()
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.get().fmt(f)
            }
        }
    };
}

little_endian!(U16, u16);
little_endian!(U32, u32);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_their_low_byte_first() {
        assert_eq!(U16::new(0x1234).as_bytes(), [0x34, 0x12]);
        assert_eq!(U32::read(&[0x78, 0x56, 0x34, 0x12]).map(U32::get), Some(0x1234_5678));
    }

    #[test]
    fn a_record_is_read_at_any_address_and_never_from_too_few_bytes() {
        let mut bytes = [9, 1, 2, 3];
        assert_eq!(U16::read_prefix(&bytes[1..]), Some((0x0201.into(), &[3][..])));
        assert_eq!(U16::read_prefix(&bytes[3..]), None);
        assert_eq!(U16::read(&bytes[1..]), None);
        assert_eq!(U16::mut_prefix(&mut bytes[3..]), None);
        *U16::mut_prefix(&mut bytes[1..]).unwrap() = 0x0605.into();
        assert_eq!(bytes, [9, 5, 6, 3]);
    }
}
